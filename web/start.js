// Loads the trainer, and gives it what only the page can reach: its address, storage, downloads and learning system.
"use strict";

(async () => {
  const query = new URLSearchParams(location.search);
  const indonesian = (query.get("lang") || navigator.language).toLowerCase().startsWith("id");
  const words = indonesian
    ? { loading: "Memuat program pelatihan…", failed: "Program pelatihan tidak dapat berjalan.", webgl: "Peramban ini tidak menyediakan WebGL 2.", notices: "Lisensi" }
    : { loading: "Loading the trainer…", failed: "The trainer cannot run.", webgl: "This browser offers no WebGL 2.", notices: "Licences" };
  const status = /** @type {HTMLElement} */ (document.getElementById("status"));
  const message = /** @type {HTMLElement} */ (document.getElementById("message"));
  const progress = /** @type {HTMLProgressElement} */ (document.getElementById("progress"));
  const notices = /** @type {HTMLElement} */ (document.getElementById("notices"));
  notices.textContent = words.notices;

  /** @param {string} text */
  function say(text) {
    message.textContent = text;
    progress.hidden = text !== words.loading;
    status.hidden = false;
  }

  /** @param {string} path @returns {Promise<Response>} */
  async function get(path) {
    if (new URL(path, location.href).origin !== location.origin) {
      throw new Error(`${path}: only files of this site can be loaded`);
    }
    const response = await fetch(path).catch((error) => {
      throw new Error(`${path}: ${error.message}`);
    });
    if (!response.ok) {
      throw new Error(`${path}: HTTP ${response.status}`);
    }
    return response;
  }

  /**
   * Reads the program and moves the bar. The size is the one that "make web" wrote into the page,
   * since a server that compresses gives another, or none.
   * @param {ReadableStream<Uint8Array>} stream
   * @returns {Promise<ArrayBuffer>}
   */
  function read(stream) {
    const size = Number(document.querySelector('meta[name="cranetwin-bytes"]')?.getAttribute("content"));
    let loaded = 0;
    const counter = new TransformStream({
      transform(chunk, out) {
        loaded += chunk.length;
        if (size > 0) {
          progress.value = loaded / size;
        }
        out.enqueue(chunk);
      },
    });
    return new Response(stream.pipeThrough(counter)).arrayBuffer();
  }

  /** @returns {Promise<ArrayBuffer>} */
  async function program() {
    if (location.protocol !== "file:") {
      return read((await get("cranetwin.wasm")).body); // some servers lack the type that streaming needs
    }
    await new Promise((onload, reject) => {
      const onerror = () => reject(new Error("offline.js is missing"));
      document.head.append(Object.assign(document.createElement("script"), { src: "offline.js", onload, onerror }));
    });
    const text = atob(window.cranetwinPacked);
    delete window.cranetwinPacked;
    const packed = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
    return read(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")));
  }

  /**
   * Storage throws when it is full or switched off. Go gets that as a value.
   * @template {unknown[]} Args
   * @template Value
   * @param {(...args: Args) => Value} action
   * @returns {(...args: Args) => {value: Value} | {error: string}}
   */
  const guarded = (action) => (...args) => {
    try {
      return { value: action(...args) };
    } catch (error) {
      return { error: error.message };
    }
  };

  const page = {
    /** @param {string} name */
    query: (name) => query.get(name) || "",
    /** @type {Uint8Array | null} */
    exerciseFile: null,
    /** @type {Lesson | null} */
    lesson: null,
    /** The trainer puts its own in place, to record an attempt that is under way. */
    leaving() {},
    report: guarded((/** @type {Parameters<Lesson["report"]>} */ ...result) => page.lesson?.report(...result)),
    keys: guarded(() => Object.keys(localStorage)),
    read: guarded((key) => localStorage.getItem(key) || ""),
    write: guarded((key, text) => localStorage.setItem(key, text)),
    download: guarded((name, bytes) => {
      const href = URL.createObjectURL(new Blob([bytes]));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60000);
    }),
    /** @param {string} title @param {string} language */
    ready(title, language) {
      document.title = title;
      document.documentElement.lang = language;
      status.hidden = true;
      window.focus(); // in a learning system's frame, the keys would go elsewhere
    },
    /** @param {string} reason */
    failed: (reason) => say(`${words.failed}\n${reason}`),
  };
  window.cranetwinPage = page;
  addEventListener("pagehide", () => {
    try {
      page.leaving();
    } finally {
      page.lesson?.finish();
    }
  });

  say(words.loading);
  try {
    page.lesson = openLesson();
    if (/\.ya?ml$/i.test(page.query("exercise"))) {
      page.exerciseFile = new Uint8Array(await (await get(page.query("exercise"))).arrayBuffer());
    }
    if (!document.createElement("canvas").getContext("webgl2")) {
      throw new Error(words.webgl);
    }
    const go = new Go();
    const { instance } = await WebAssembly.instantiate(await program(), go.importObject);
    await go.run(instance);
    if (status.hidden) {
      say(words.failed);
    }
  } catch (error) {
    page.failed(error.message);
  }
})();
