package i18n

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func TestEveryLanguageHasEveryKeyWithTheSameVerbs(t *testing.T) {
	verb := regexp.MustCompile(`%(?:\[\d\])?[-+.\d]*(?:\[\d\])?([a-z%])`)
	verbs := func(text string) (letters []string) {
		for _, match := range verb.FindAllStringSubmatch(text, -1) {
			letters = append(letters, match[1])
		}
		slices.Sort(letters)
		return letters
	}
	for _, a := range Languages() {
		for _, b := range Languages() {
			for key, text := range a.texts {
				if other := b.texts[key]; other == "" {
					t.Errorf("%s lacks %s", b.code, key)
				} else if !slices.Equal(verbs(text), verbs(other)) {
					t.Errorf("%s: %q and %q take different arguments", key, text, other)
				}
			}
		}
	}
}

func TestChoose(t *testing.T) {
	for _, c := range []struct{ flag, language, all, lang, want string }{
		{lang: "C", want: "en"},
		{lang: "id_ID.UTF-8", want: "id"},
		{lang: "fr_FR", want: "en"},
		{all: "en_GB", lang: "id_ID", want: "en"},
		{language: "jv:id", lang: "en_US", want: "id"},
		{flag: "ID-id", lang: "en_US", want: "id"},
	} {
		t.Setenv("LANGUAGE", c.language)
		t.Setenv("LC_ALL", c.all)
		t.Setenv("LC_MESSAGES", "")
		t.Setenv("LANG", c.lang)
		if got, err := Choose(c.flag); err != nil || got.Code() != c.want {
			t.Errorf("%+v: got %v, %v", c, got, err)
		}
	}
	if _, err := Choose("fr"); err == nil || !strings.Contains(err.Error(), "id (Bahasa Indonesia)") {
		t.Errorf("the error does not list the choices: %v", err)
	}
}

func TestNumbersGetTheDecimalMark(t *testing.T) {
	l := &Language{texts: map[string]string{"language.decimal_mark": ",", "at": "%s at %.1f m."}}
	for got, want := range map[string]string{
		l.T("at", "a.b", 2.26): "a.b at 2,3 m.",
		l.T("missing"):         "missing",
		l.Number(-0.004, 2):    "0,00",
		l.Number(-1200.5, 1):   "-1200,5",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAKeyInTwoFilesIsRefused(t *testing.T) {
	file := &fstest.MapFile{Data: []byte("a: b")}
	if _, err := load(fstest.MapFS{"translations/en/x.yaml": file, "translations/en/y.yaml": file}); err == nil {
		t.Error("no error")
	}
}
