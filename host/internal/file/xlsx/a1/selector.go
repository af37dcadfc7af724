package a1

import (
	"slices"
	"strings"
)

// selectorItem is one pair of brackets in the selector of a reference to a table: a column or a #keyword.
type selectorItem struct {
	text       string // without its escapes
	isKeyword  bool
	start, end int // of what is between the brackets
}

// splitSelector reads a selector in which every item has its brackets.
func splitSelector(selector string) []selectorItem {
	var items []selectorItem
	for i := 0; i < len(selector); i++ {
		if selector[i] != '[' {
			continue
		}
		start := i + 1
		var text []byte
		for i = start; i < len(selector) && selector[i] != ']'; i++ {
			if selector[i] == '\'' && i+1 < len(selector) {
				i++
			}
			text = append(text, selector[i])
		}
		items = append(items, selectorItem{text: string(text), isKeyword: byteAt(selector, start) == '#', start: start, end: i})
	}
	return items
}

// bracketed gives a lone item the brackets that it may go without, and takes off the @ that means this row.
func bracketed(selector string) (items string, thisRow bool) {
	items, thisRow = strings.CutPrefix(strings.TrimSpace(selector), "@")
	if strings.HasPrefix(items, "[") {
		return items, thisRow
	}
	return "[" + strings.TrimPrefix(selector, "@") + "]", thisRow
}

// SelectorItems returns the columns that the selector of a reference to a table names, and whether it is for the formula's own row.
func SelectorItems(selector string) (columns []string, thisRow bool) {
	selector, thisRow = bracketed(selector)
	for _, item := range splitSelector(selector) {
		switch {
		case item.isKeyword:
			thisRow = thisRow || strings.EqualFold(item.text, "#This Row")
		case item.text != "":
			columns = append(columns, item.text)
		}
	}
	return columns, thisRow
}

var columnEscapes = strings.NewReplacer("'", "''", "[", "'[", "]", "']", "#", "'#", "@", "'@")

// RenameColumns returns a selector with other names for its columns. The keys of names are in lower case.
func RenameColumns(selector string, names map[string]string) string {
	items, thisRow := bracketed(selector)
	renamed := items
	for _, item := range slices.Backward(splitSelector(items)) {
		if name, found := names[strings.ToLower(item.text)]; found && !item.isKeyword {
			renamed = renamed[:item.start] + columnEscapes.Replace(name) + renamed[item.end:]
		}
	}
	hadBrackets := strings.HasPrefix(strings.TrimSpace(selector), "[")
	switch {
	case renamed == items:
		return selector
	case thisRow:
		return "@" + renamed
	case hadBrackets:
		return renamed
	}
	return renamed[1 : len(renamed)-1]
}
