// Package tomlfile has what the readers of examples and of maps share.
package tomlfile

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// Value is a string, number or truth, or a table of them. TOML lets one key be any of these.
type Value any

// Text returns a string, number or truth as a user would type it.
func Text(v Value) (string, error) {
	switch v := v.(type) {
	case string:
		return v, nil
	case int64:
		return strconv.FormatInt(v, 10), nil
	case float64:
		return strconv.FormatFloat(v, 'f', -1, 64), nil
	case bool:
		return strconv.FormatBool(v), nil
	}
	return "", lang.Errorf(`it is not a number, a truth or a text in quotes such as "10 cm"`)
}

// Fields returns the texts of a table that may have only the given keys. Any other value is returned under bare.
func Fields(v Value, bare string, keys ...string) (map[string]string, error) {
	table, isTable := v.(map[string]any)
	if !isTable {
		text, err := Text(v)
		return map[string]string{bare: text}, err
	}
	fields := map[string]string{}
	for _, key := range slices.Sorted(maps.Keys(table)) {
		if !slices.Contains(keys, key) {
			return nil, lang.Errorf("%q is not one of %s", key, strings.Join(keys, ", "))
		}
		text, err := Text(table[key])
		if err != nil {
			return nil, fmt.Errorf("%s: %w", key, err)
		}
		fields[key] = text
	}
	return fields, nil
}

// Explain finds the place and the cause in an error of the decoder.
func Explain(err error) (line, column int, message string) {
	line, column, text := ExplainText(err)
	return line, column, text.En
}

// ExplainText is Explain in both languages. What the decoder says of bad syntax stays in English.
func ExplainText(err error) (line, column int, message lang.Text) {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		first := unknown.Errors[0]
		line, column = first.Position()
		return line, column, lang.Format("there is no such key as %s", strings.Join(first.Key(), "."))
	}
	malformed, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return 1, 1, lang.Format("the file cannot be read: %s", strings.TrimPrefix(err.Error(), "toml: "))
	}
	line, column = malformed.Position()
	cause := strings.TrimPrefix(malformed.Error(), "toml: ")
	// After "into" the decoder names Go's types, which mean nothing to a user.
	if kind, _, isWrongType := strings.Cut(strings.TrimPrefix(cause, "cannot decode TOML "), " into "); isWrongType {
		return line, column, lang.Format("this is not valid here: this key takes no %s", kind)
	}
	return line, column, lang.Format("this is not valid here: %s", cause)
}
