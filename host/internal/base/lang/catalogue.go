package lang

import (
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message/catalog"
)

// dictionary is the messages of one language, by their English.
type dictionary map[string]string

// Lookup returns a message in the form that package catalog reads: a byte that marks plain text, and then the text.
func (d dictionary) Lookup(key string) (data string, found bool) {
	const plainText = "\x02"
	text, found := d[key]
	return plainText + text, found
}

// messages has a dictionary for each language but English. Only a malformed language tag could make it fail.
var messages, _ = catalog.NewFromMap(map[string]catalog.Dictionary{language.Japanese.String(): japanese})

// unformatted takes a message as it is. Package message would format it too, but would write row 1000 as 1,000.
type unformatted struct{ text string }

func (u *unformatted) Render(text string) { u.text += text }

func (u *unformatted) Arg(int) any { return nil }

// contextMark parts a message from a remark that tells two of its meanings apart.
const contextMark = "##"

// Say returns a message in both languages. Its Japanese is empty if the catalogue has none.
func Say(message string) Text {
	english, _, _ := strings.Cut(message, contextMark)
	var found unformatted
	if err := messages.Context(language.Japanese, &found).Execute(message); err != nil {
		return Text{En: english}
	}
	return Text{En: english, Ja: found.text}
}

// List joins words as each language does.
func List(english, japanese []string) Text {
	comma := Say(", ##between the items of a list")
	return Text{En: strings.Join(english, comma.En), Ja: strings.Join(japanese, comma.Ja)}
}
