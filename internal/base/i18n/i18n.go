// Package i18n holds the window's texts in each language.
//
// A language is a folder of assets/translations. Each file in it is a flat YAML mapping
// from a key to a text with fmt verbs; the files of a folder share one set of keys.
package i18n

import (
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/goccy/go-yaml"

	"cranetwin/assets"
)

// fallback is the language used when the system's has no translation.
const fallback = "en"

// A Language turns keys into texts. It is immutable.
type Language struct {
	code  string
	texts map[string]string
}

// Languages returns every shipped language, ordered by code.
var Languages = sync.OnceValue(func() []*Language {
	languages, err := load(assets.Translations)
	if err != nil {
		panic(err) // embedded, and checked by the tests
	}
	return languages
})

func load(files fs.FS) ([]*Language, error) {
	names, err := fs.Glob(files, "translations/*/*.yaml")
	if err != nil {
		return nil, err
	}
	var languages []*Language
	for _, name := range names {
		code := path.Base(path.Dir(name))
		if len(languages) == 0 || languages[len(languages)-1].code != code {
			languages = append(languages, &Language{code, map[string]string{}})
		}
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		var texts map[string]string
		if err := yaml.Unmarshal(data, &texts); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		language := languages[len(languages)-1]
		for key := range texts {
			if language.Has(key) {
				return nil, fmt.Errorf("%s: the key %s is also in another file", name, key)
			}
		}
		maps.Copy(language.texts, texts)
	}
	return languages, nil
}

// Choose returns the language of a code or locale such as "id" or "id_ID.UTF-8".
// An empty one means the system's language, or English if that is not shipped.
func Choose(locale string) (*Language, error) {
	if locale == "" {
		for _, preferred := range append(environmentLocales(), systemLocales()...) {
			if language := find(preferred); language != nil {
				return language, nil
			}
		}
		return English(), nil
	}
	if language := find(locale); language != nil {
		return language, nil
	}
	var known []string
	for _, language := range Languages() {
		known = append(known, fmt.Sprintf("%s (%s)", language.code, language.Name()))
	}
	return nil, fmt.Errorf("unknown language %q; choose one of %s", locale, strings.Join(known, ", "))
}

// English returns the fallback language.
func English() *Language { return find(fallback) }

func find(locale string) *Language {
	code := strings.ToLower(strings.TrimSpace(locale))
	if end := strings.IndexAny(code, "_-.@"); end >= 0 {
		code = code[:end]
	}
	for _, language := range Languages() {
		if language.code == code {
			return language
		}
	}
	return nil
}

// Code returns the ISO 639-1 code.
func (l *Language) Code() string { return l.code }

// Name returns the language's name for itself.
func (l *Language) Name() string { return l.texts["language.name"] }

// Next returns the following language, for a button that cycles through them.
func (l *Language) Next() *Language {
	all := Languages()
	return all[(slices.Index(all, l)+1)%len(all)]
}

// Has reports whether the key has a text.
func (l *Language) Has(key string) bool {
	_, ok := l.texts[key]
	return ok
}

// T returns the text of a key, formatted as by fmt.Sprintf if there are arguments.
// Floating-point arguments get the language's decimal mark. An unknown key is returned as it is.
func (l *Language) T(key string, args ...any) string {
	text, ok := l.texts[key]
	if !ok {
		return key
	}
	if len(args) == 0 {
		return text
	}
	args = slices.Clone(args)
	for i, arg := range args {
		if value, ok := arg.(float64); ok {
			args[i] = decimal{l, value}
		}
	}
	return fmt.Sprintf(text, args...)
}

// Number writes a value with the language's decimal mark, and never as "-0".
func (l *Language) Number(value float64, decimals int) string {
	text := strconv.FormatFloat(value, 'f', decimals, 64)
	if strings.Trim(text, "-0.") == "" {
		text = strings.TrimPrefix(text, "-")
	}
	return l.mark(text)
}

func (l *Language) mark(number string) string {
	return strings.Replace(number, ".", l.texts["language.decimal_mark"], 1)
}

type decimal struct {
	language *Language
	value    float64
}

func (d decimal) Format(f fmt.State, verb rune) {
	fmt.Fprint(f, d.language.mark(fmt.Sprintf(fmt.FormatString(f, verb), d.value)))
}
