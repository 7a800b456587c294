/** The groups of routes that need only the project. */
import type { Routes } from './app.ts';
import { dataRoutes } from './data-routes.ts';
import { guideRoutes } from './guide-routes.ts';
import { webRoutes } from './web-routes.ts';
import { spriteRoutes } from './sprite-routes.ts';

export const projectRoutes: readonly Routes[] = [dataRoutes, guideRoutes, spriteRoutes, webRoutes];
