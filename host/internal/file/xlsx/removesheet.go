package xlsx

import (
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// RemoveSheet deletes a worksheet with its names, charts and other parts. As in Excel, a reference to it
// becomes #REF!. It does nothing if there is no such sheet. Of PutSheet and RemoveSheet, the later call wins.
func (e *Editor) RemoveSheet(name string) {
	e.newSheets = slices.DeleteFunc(e.newSheets, func(added NewSheet) bool { return strings.EqualFold(added.Name, name) })
	if sheet := e.book.sheetNamed(name); sheet != nil && !slices.Contains(e.removed, sheet) {
		e.removed = append(e.removed, sheet)
	}
	e.stale = nil
}

// removeSheets runs after all else that names a tab by its index.
func (s *saving) removeSheets(workbook *markup.Element) error {
	for index, name := range slices.Backward(s.book.tabs) {
		sheet := s.book.sheetNamed(name)
		if !slices.Contains(s.editor.removed, sheet) {
			continue
		}
		removeNamesOf(workbook, sheet, index)
		removeTab(workbook, index)
		if err := s.out.Remove(s.book.part, sheet.part); err != nil {
			return err
		}
	}
	return nil
}

// removeNamesOf deletes the names that belong to a sheet, and the workbook's names for its cells.
func removeNamesOf(workbook *markup.Element, sheet *Sheet, index int) {
	names := workbook.Child("definedNames")
	if names == nil {
		return
	}
	names.Remove(func(defined *markup.Element) bool {
		if scope := defined.Get("localSheetId"); scope != "" {
			return scope == strconv.Itoa(index)
		}
		area, isArea := areaOf(defined.Text())
		return isArea && strings.EqualFold(area.Sheet, sheet.Name)
	})
	for _, defined := range names.Children {
		closeGap(defined, "localSheetId", index)
	}
	if len(names.Children) == 0 {
		workbook.RemoveChild(names)
	}
}

func removeTab(workbook *markup.Element, index int) {
	tabs := workbook.Child("sheets")
	removed := tabs.All("sheet")[index]
	tabs.RemoveChild(removed)
	for _, view := range workbook.Child("bookViews").All("workbookView") {
		closeGap(view, "activeTab", index)
		closeGap(view, "firstSheet", index)
	}
	for _, view := range workbook.Child("customWorkbookViews").All("customWorkbookView") {
		if view.Get("activeSheetId") == removed.Get("sheetId") {
			view.Set("activeSheetId", tabs.Child("sheet").Get("sheetId"))
		}
	}
}

// closeGap corrects the index of a tab for the removal of one. That of the removed tab goes to its left neighbour.
func closeGap(element *markup.Element, attribute string, removed int) {
	if index := element.Int(attribute); index >= removed && index > 0 {
		element.Set(attribute, strconv.Itoa(index-1))
	}
}
