export const TEMPLATE_IDS = [
  'blank',
  'incident-report',
  'incident-timeline',
  'meeting-notes',
  'vendor-security-questionnaire',
] as const
export type TemplateId = (typeof TEMPLATE_IDS)[number]

/** What the page shows of each template. The forms stay on the server, out of the page's bundle. */
export const TEMPLATE_INFO: Record<TemplateId, { name: string; description: string }> = {
  blank: { name: 'Blank form', description: 'A title and a description. Add your own fields.' },
  'incident-report': {
    name: 'Incident report',
    description: 'What happened, whom it affected, why, and what will change.',
  },
  'incident-timeline': {
    name: 'Incident report with timeline',
    description: 'The same, with a table of events, attachments, and questions that follow from the answers.',
  },
  'meeting-notes': { name: 'Meeting notes', description: 'Agenda, notes, decisions and who does what next.' },
  'vendor-security-questionnaire': {
    name: 'Vendor security questionnaire',
    description: 'How a supplier handles your data, access and incidents.',
  },
}
