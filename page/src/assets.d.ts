// What the build puts into the script.

declare const WORKER_SOURCE: string;

declare module "*.xlsx" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module "*.svg" {
  const url: string;
  export default url;
}
