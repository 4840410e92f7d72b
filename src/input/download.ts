export function download(url: string, filename: string): void {
  Object.assign(document.createElement('a'), { href: url, download: filename }).click();
}
