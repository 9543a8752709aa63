declare module 'iconv-lite/encodings/*' {
  const tables: Record<string, string | { chars: string }>;
  export default tables;
}
