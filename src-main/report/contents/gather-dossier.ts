/** Gathers a dossier: which photographs can be printed, and what the signer must review. */
import { regulationsOf } from '../../../src-core/case/certification.ts';
import { statementOf } from '../../../src-core/presentation/warning.ts';
import type { Result } from '../../../src-core/results/result.ts';
import { readPicture } from '../pages/picture.ts';
import type { Attachment, Dossier, ReportContent } from './dossier.ts';
import { reviewItems } from './review-items.ts';
import type { SubjectAttachment } from './subject.ts';

/** Also the kinds that cannot be printed, so that the signer is told. */
const PHOTOGRAPH = /\.(jpe?g|jfif|png|hei[cf]|webp|tiff?|bmp|gif)$/i;
const MAX_PRINTED_BYTES = 64 * 2 ** 20;

function withPictures(attachments: SubjectAttachment[]): Attachment[] {
  let room = MAX_PRINTED_BYTES;
  return attachments.map((attachment) => {
    if (!attachment.mediaType.startsWith('image/') && !PHOTOGRAPH.test(attachment.name)) return attachment;
    if (attachment.bytes.length > room)
      return { ...attachment, problem: `a report prints at most ${MAX_PRINTED_BYTES / 2 ** 20} MB of photographs` };
    const picture = readPicture(attachment.bytes);
    if ('problem' in picture) return { ...attachment, ...picture };
    room -= attachment.bytes.length;
    return { ...attachment, picture };
  });
}

/** The report states what was done, and leaves off the screen's advice. */
function stated<Outcome extends Pick<Result, 'warnings'>>(outcome: Outcome): Outcome {
  return {
    ...outcome,
    warnings: outcome.warnings.map((each) => ({ level: each.level, message: statementOf(each) })),
  };
}

export function dossierOf(content: ReportContent): Dossier {
  const { subject, sample, signer, acknowledged = 'none', date = new Date() } = content;
  const details = { ...content.case.report, regulations: regulationsOf(content.case) };
  const place = details.aircraft?.location;
  const gathered: Omit<Dossier, 'items'> = {
    ...content,
    result: { ...stated(content.result), studies: content.result.studies.map(stated) },
    details,
    status: signer === undefined ? 'draft' : sample ? 'sample' : 'issued',
    acknowledged,
    date,
    aircraft: subject?.aircraft ?? details.aircraft ?? {},
    location: subject?.location ?? (place ? [{ label: 'Location', value: place }] : []),
    installation: subject?.installation ?? [],
    attachments: withPictures(subject?.attachments ?? []),
  };
  return { ...gathered, items: reviewItems({ ...gathered, result: content.result }) };
}
