/** The groups of routes that need only the project. */
import type { Routes } from './app.ts';
import { auditRoutes } from './audit-routes.ts';
import { dataRoutes } from './data-routes.ts';
import { deskRoutes } from './desk-routes.ts';
import { evalRoutes } from './eval-routes.ts';
import { guideRoutes } from './guide-routes.ts';
import { languageRoutes } from './language-routes.ts';
import { reviewRoutes } from './review-routes.ts';
import { sourceRoutes } from './source-routes.ts';
import { templateRoutes } from './template-routes.ts';
import { valueRoutes } from './value-routes.ts';
import { webRoutes } from './web-routes.ts';

export const projectRoutes: readonly Routes[] = [
  dataRoutes,
  evalRoutes,
  guideRoutes,
  sourceRoutes,
  templateRoutes,
  deskRoutes,
  valueRoutes,
  auditRoutes,
  reviewRoutes,
  languageRoutes,
  webRoutes,
];
