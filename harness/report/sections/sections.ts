// The order of a report. A section for which the files have nothing is left out.
import { claimsOf } from '../../analysis/claims/claims.js';
import { crossoversOf } from '../../analysis/crossovers.js';
import type { Peers } from '../../results/peers.js';
import type { Stored } from '../../results/stored.js';
import { type Section, section } from '../document.js';
import { contextOf } from './context.js';
import { findingsSection } from './findings.js';
import { claimsSection, theorySection } from './papers.js';
import { peersSections } from './peers.js';
import { predictedSection } from './predicted.js';
import { stepsSection } from './steps.js';
import { studySection } from './studies.js';
import { winnersSections } from './winners.js';

export function sectionsOf(files: readonly Stored[], peers: readonly Peers[]): Section[] {
  const context = contextOf(files);
  const [crossovers, claims] = [crossoversOf(context.results), claimsOf(context.results)];
  const studies = files.map((file) => studySection(file, context));
  return [
    findingsSection(context, crossovers, claims, peers),
    claimsSection(context, claims),
    ...predictedSection(context),
    ...winnersSections(context, crossovers),
    ...stepsSection(context),
    ...(studies.length > 0 ? [section('The studies', studies)] : []),
    ...peersSections(context, peers),
    theorySection(),
  ];
}
