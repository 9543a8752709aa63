/** Keeps values as a workspace's state does: as JSON. */
export function newMemory() {
  const values = new Map();
  return {
    get: (key, fallback) => (values.has(key) ? JSON.parse(values.get(key)) : fallback),
    update: async (key, value) => void values.set(key, JSON.stringify(value)),
  };
}
