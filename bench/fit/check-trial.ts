export const checking = () => ({});
