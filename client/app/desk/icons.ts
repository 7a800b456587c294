/** The desk's own icons, as path data for `Icon`. */
export const deskIcons = {
  audit: 'M4 6l1.5 1.5L8 5M4 12l1.5 1.5L8 11M4.5 18h2M12 6h8M12 12h8M12 18h8',
  back: 'm15 6-6 6 6 6',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  compare: 'M8 4v8M4 8h8M13 17h7M18 4 6 20',
  copy: 'M9 9h11v11H9zM15 5V4H4v11h1',
  edit: 'M4 20l1-4L16.5 4.5l3 3L8 19zM14 7l3 3',
  error: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9 9l6 6M15 9l-6 6',
  expression: 'M5 20c3 0 3.5-2 4-5l1-6c.5-3 1-5 4-5M6.5 10h6M14.5 13l5.5 6M20 13l-5.5 6',
  insert: 'M7 4H4v16h3M17 4h3v16h-3M12 8.5v7M8.5 12h7',
  link: 'M10 14a4 4 0 0 0 5.7 0l3.3-3.3a4 4 0 0 0-5.7-5.7L12 6.3M14 10a4 4 0 0 0-5.7 0L5 13.3a4 4 0 0 0 5.7 5.7l1.3-1.3',
  note: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 11v5M12 8v.01',
  question: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9.5 9.5a2.5 2.5 0 1 1 3.5 2.3c-.7.4-1 .9-1 1.7M12 16.5v.01',
  settings: 'M4 7h9M17 7h3M4 17h3M11 17h9M15 5a2 2 0 1 0 0 4 2 2 0 0 0 0-4M9 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  undo: 'M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-4',
  values: 'M10 4 8 20M16 4l-2 16M5 9h15M4 15h15',
  warning: 'M12 4 2.5 20h19zM12 10v4M12 17v.01',
} as const;
