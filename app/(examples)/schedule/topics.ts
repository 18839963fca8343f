export const TOPICS = ['News', 'Design', 'Engineering', 'Research', 'Hiring'] as const
