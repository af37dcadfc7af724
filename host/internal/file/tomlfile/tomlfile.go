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
	return "", errors.New(`it is not a number, a truth or a text in quotes such as "10 cm"`)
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
			return nil, fmt.Errorf("%q is not one of %s", key, strings.Join(keys, ", "))
		}
		var err error
		if fields[key], err = Text(table[key]); err != nil {
			return nil, fmt.Errorf("%s: %w", key, err)
		}
	}
	return fields, nil
}

// Explain finds the place and the cause in an error of the decoder.
func Explain(err error) (line, column int, message string) {
	var unknown *toml.StrictMissingError
	var malformed *toml.DecodeError
	switch {
	case errors.As(err, &unknown):
		first := unknown.Errors[0]
		line, column = first.Position()
		return line, column, "there is no such key as " + strings.Join(first.Key(), ".")
	case errors.As(err, &malformed):
		line, column = malformed.Position()
		cause := strings.TrimPrefix(malformed.Error(), "toml: ")
		if kind, _, wrongType := strings.Cut(strings.TrimPrefix(cause, "cannot decode TOML "), " into "); wrongType {
			cause = "this key takes no " + kind // The rest names Go's types.
		}
		return line, column, "this is not valid here: " + cause
	}
	return 1, 1, "the file cannot be read: " + strings.TrimPrefix(err.Error(), "toml: ")
}
