// Sends dropped or chosen files. The browser streams each from the disk, whatever its size.

import { act, post, showStopped } from "./server.js";

const byId = (id) => document.getElementById(id);
let queue = Promise.resolve();
let sending;
let isCancelled = false;

export function upload(files) {
  queue = queue.then(async () => sendAll(await files)).catch(showStopped);
}

export function cancelUpload() {
  isCancelled = true;
  sending?.abort();
}

// A folder stands for the files in it. What was dropped can be had only during the event.
export async function filesOf(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const found = items.map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry) : item.getAsFile();
  });
  return (await Promise.all(found)).flat();
}

async function filesIn(folder) {
  const reader = folder.createReader();
  const files = [];
  for (;;) {
    const entries = await new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
    if (!entries.length) return files.filter(Boolean).sort((a, b) => a.name.localeCompare(b.name));
    for (const entry of entries.filter((one) => one.isFile && !one.name.startsWith("."))) {
      files.push(await new Promise((resolve) => entry.file(resolve, () => resolve(null))));
    }
  }
}

async function sendAll(files) {
  if (!files.length) return;
  const bytesInAll = files.reduce((sum, file) => sum + file.size, 1);
  let bytesSent = 0;
  isCancelled = false;
  byId("unreadable").hidden = true;
  byId("upload").hidden = false;
  byId("files").scrollIntoView({ block: "nearest" });
  for (const file of files) {
    if (isCancelled) break;
    byId("upload-name").textContent = file.name;
    const { number } = await (await post("uploads", { name: file.name, size: file.size })).json();
    const onProgress = (bytes) => (byId("upload-bar").value = (bytesSent + bytes) / bytesInAll);
    if (number && !isCancelled) await send(file, `uploads/${number}`, onProgress);
    bytesSent += file.size;
  }
  byId("upload-bar").removeAttribute("value");
  await act("take-uploads");
  byId("upload").hidden = true;
  byId("files-title").focus();
}

// Unlike fetch, XMLHttpRequest tells how far an upload has come.
function send(file, address, onProgress) {
  return new Promise((resolve) => {
    sending = new XMLHttpRequest();
    sending.upload.addEventListener("progress", (event) => onProgress(event.loaded));
    sending.addEventListener("error", () => (byId("unreadable").hidden = false));
    sending.addEventListener("loadend", resolve);
    sending.open("PUT", address);
    sending.send(file);
  });
}
