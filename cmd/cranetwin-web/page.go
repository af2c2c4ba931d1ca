//go:build js

package main

import (
	"fmt"
	"slices"
	"strings"
	"syscall/js"
)

// page is the object that web/start.js provides.
var page = js.Global().Get("cranetwinPage")

func query(name string) string { return page.Call("query", name).String() }

func switchedOn(name string) bool {
	return !slices.Contains([]string{"", "0", "false"}, strings.ToLower(query(name)))
}

// guarded calls one of the page's functions that return a value or an error.
func guarded(method string, args ...any) (js.Value, error) {
	result := page.Call(method, args...)
	if failure := result.Get("error"); !failure.IsUndefined() {
		return js.Undefined(), fmt.Errorf("the browser refused: %s", failure.String())
	}
	return result.Get("value"), nil
}

func download(name string, data []byte) (string, error) {
	bytes := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(bytes, data)
	_, err := guarded("download", name, bytes)
	return name, err
}

const recordPrefix = "cranetwin/records/"

// storage keeps records in the browser's local storage, one to a key.
type storage struct{}

// Names gives none if storage is switched off. Training can still go on, and each result says that it was not saved.
func (storage) Names() (names []string, _ error) {
	keys, err := guarded("keys")
	for i := 0; err == nil && i < keys.Length(); i++ {
		if name, ok := strings.CutPrefix(keys.Index(i).String(), recordPrefix); ok {
			names = append(names, name)
		}
	}
	return names, nil
}

func (storage) Read(name string) ([]byte, error) {
	text, err := guarded("read", recordPrefix+name)
	return []byte(text.String()), err
}

func (storage) Write(name string, data []byte) error {
	_, err := guarded("write", recordPrefix+name, string(data))
	return err
}
