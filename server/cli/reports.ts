import type { Option } from 'commander';
import { PLAIN } from '../../src-core/render/words/spelling';
import { REPORTS } from '../../src-core/reports';
import {
  reportJson,
  reportLines,
  ReportRequest,
  type Flagged,
  type Format,
  type Report,
} from '../../src-core/reports/report';
import { Failure, refused, STATUS } from './failure';
import { flagsFor, formatFlag, jsonFlag } from './flags';
import { displayName, studyOf, type InputOptions } from './input';
import { complain, printJson, printLines } from './output';

/** What commander makes of the flags, by their names. */
export type Given = InputOptions & Readonly<Record<string, unknown>>;

function optionsOf({ options, formats }: Report): readonly Flagged[] {
  return formats.latex || formats.tikz ? [...options, 'standalone'] : options;
}

/** The flags of a report's command. */
export function flagsOf(report: Report): Option[] {
  const formats = Object.keys(report.formats);
  return [
    ...(report.json ? [jsonFlag()] : []),
    ...(formats.length > 1 ? [formatFlag(formats)] : []),
    ...optionsOf(report)
      .flatMap(flagsFor)
      .map((flag) => flag.option()),
  ];
}

export function printReport(report: Report, file: string, given: Given): void {
  const isOfLastLine = (report === REPORTS.complex || given.picture === 'cells') && !given.kind;
  const { study, lines } = studyOf(file, given, isOfLastLine);
  const options = optionsOf(report).flatMap((name) =>
    flagsFor(name).flatMap((flag) => {
      const value = given[flag.option().attributeName()];
      return value === undefined ? [] : [[name, flag.value(value, study, lines)]];
    }),
  );
  const format = given.json ? 'json' : ((given.format ?? Object.keys(report.formats)[0]) as Format);
  const request = new ReportRequest(
    study,
    format,
    { ...Object.fromEntries(options), lines },
    (line) => complain([line]),
    (name) =>
      flagsFor(name)
        .map((flag) => flag.option().long)
        .join(' or '),
  );
  const { speller } = request.orienter(PLAIN);
  study.labelledBy((b) => speller.degree(b));
  if (format === 'json') printJson(study.ideal, reportJson(report, request));
  else for (const part of reportLines(report, request)) printLines(part);
  const causes = new Set(request.refusals.map((refusal) => refused(displayName(file), refusal).message));
  complain(causes);
  if (causes.size > 0) throw new Failure(STATUS.refused);
}
