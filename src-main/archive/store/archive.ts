/** The SQLite file that holds an office's aircraft, repairs and signed reports. One process has it at a time. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { refuse } from '../../../src-core/fields/problems.ts';
import { clearUnfinished, listBackups, newBackupPath } from './backup-folder.ts';
import { copyDatabase, requireSound, sizeOf, undoUnfinished, versionOf } from './database-file.ts';
import { migrate, MIGRATIONS } from './migrations.ts';
import { ArchiveTrouble, explaining } from './trouble.ts';

/** Checking a larger archive would hold up the start; each backup checks it instead. */
const CHECKED_AT_START_BYTES = 64 * 2 ** 20;
/** Long enough for a copy that is just closing. */
const LOCK_WAIT_MS = 300;
const BUSY_WAIT_MS = 5000;

export class Archive {
  readonly folder: string;
  readonly file: string;
  private readonly whenOpened: (archive: Archive) => void;
  private readonly migrations: string[];
  private readonly statements = new Map<string, Database.Statement>();
  private connection: Database.Database | undefined;
  private isGuest = false;
  private loans = 0;
  private writer: Promise<unknown> | undefined;
  private lock: Database.Database | undefined;

  /** `whenOpened` runs at each opening, after any migration. */
  constructor(folder: string, whenOpened: (archive: Archive) => void, migrations = MIGRATIONS) {
    this.whenOpened = whenOpened;
    this.folder = folder;
    this.file = join(folder, 'archive.sqlite');
    this.migrations = migrations;
  }

  /** A further connection, for a worker, to an archive that its owner has open and has lent. */
  static asGuest(folder: string): Archive {
    const guest = new Archive(folder, () => undefined);
    guest.isGuest = true;
    return guest;
  }

  /** Throws `ArchiveTrouble` for as long as the archive cannot be opened. */
  get db(): Database.Database {
    return this.connection ?? (this.isGuest ? this.connect() : this.open());
  }

  /** The connection, if there is one. A restore gives another. */
  get openDb(): Database.Database | undefined {
    return this.connection;
  }

  get version(): number {
    return this.migrations.length;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.statement(sql).all(...values) as Row[];
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.statement(sql).get(...values) as Row | undefined;
  }

  run(sql: string, ...values: unknown[]): Database.RunResult {
    return this.statement(sql).run(...values);
  }

  /** For as long as `work` has a guest on the file, the file stays where it is. */
  async lend<Value>(work: () => Promise<Value>): Promise<Value> {
    void this.db;
    this.loans++;
    try {
      return await work();
    } finally {
      this.loans--;
    }
  }

  /** While a guest writes, a change here fails at once as `in-use`, and does not hold up the thread. */
  async lendForWriting<Value>(work: () => Promise<Value>): Promise<Value> {
    while (this.writer) await this.writer;
    const { db } = this;
    db.pragma('busy_timeout = 0');
    const outcome = work();
    this.writer = outcome
      .catch(() => undefined)
      .finally(() => {
        this.writer = undefined;
        if (db.open) db.pragma(`busy_timeout = ${BUSY_WAIT_MS}`);
      });
    return outcome;
  }

  get isLentForWriting(): boolean {
    return this.writer !== undefined;
  }

  async untilWritable(): Promise<void> {
    while (this.writer) await this.writer;
  }

  /** Closes the file for `work`, and lets no other process have it meanwhile. Where `work` leaves none, starts afresh. */
  whileClosed(work: () => void): void {
    if (this.loans > 0) refuse('', 'An import or export is under way. Wait for it or cancel it, and try again.');
    if (this.writer) throw new ArchiveTrouble('in-use');
    explaining(() => {
      this.takeLock();
      this.disconnect();
      work();
    });
    this.open({ mayBeMissing: true });
  }

  close(): void {
    this.disconnect();
    this.lock?.close();
    this.lock = undefined;
  }

  private statement(sql: string): Database.Statement {
    const statement = this.statements.get(sql) ?? this.db.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  private disconnect(): void {
    this.statements.clear();
    this.connection?.close();
    this.connection = undefined;
  }

  /** An open transaction on an empty file is a lock that the system frees even when the process is killed. */
  private takeLock(): void {
    if (this.lock) return;
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const lock = new Database(join(this.folder, 'archive.lock'), { timeout: LOCK_WAIT_MS });
    try {
      lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
      this.lock = lock;
    } catch (error) {
      lock.close();
      throw error;
    }
    try {
      clearUnfinished(this.folder);
    } catch {
      // A backup folder that is out of reach must not keep the archive shut.
    }
  }

  private connect(check?: (db: Database.Database) => void): Database.Database {
    const db = (this.connection = new Database(this.file, { timeout: BUSY_WAIT_MS }));
    check?.(db);
    db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA foreign_keys = ON');
    return db;
  }

  private open({ mayBeMissing = false } = {}): Database.Database {
    try {
      return explaining(() => {
        this.takeLock();
        undoUnfinished(this.file);
        const version = versionOf(this.file);
        if (version > this.version) throw new ArchiveTrouble('newer');
        if (version === 0 && !mayBeMissing && listBackups(this.folder).length > 0) throw new ArchiveTrouble('missing');
        if (version > 0 && version < this.version)
          copyDatabase({ from: this.file, to: newBackupPath(this.folder, 'before-migration') });

        const db = this.connect((opened) => {
          if (sizeOf(this.file) <= CHECKED_AT_START_BYTES) requireSound(opened, 'quick_check');
        });
        if (version < this.version) migrate(db, this.migrations);
        this.whenOpened(this);
        return db;
      });
    } catch (error) {
      this.close();
      throw error;
    }
  }
}
