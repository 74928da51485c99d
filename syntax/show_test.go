package syntax

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// show prints the declarations of a file compactly, as `(Type field field)`.
// A name stands for the nodes that hold only a name, and empty fields are left out.
func show(f *File) string {
	var decls []string
	for _, piece := range f.Pieces() {
		for _, decl := range piece.Decls {
			decls = append(decls, showValue(piece, reflect.ValueOf(decl)))
		}
	}
	return strings.Join(decls, " ")
}

func showValue(piece *Piece, v reflect.Value) string {
	switch node := v.Interface().(type) {
	case nil:
		return "nil"
	case *Name:
		return node.String()
	case *Literal:
		text := ""
		for _, word := range wordsIn(piece.Text, node.Span) { // a negative pattern has two
			text += word.text
		}
		return text
	case *Bad:
		return "?"
	}
	switch v.Kind() {
	case reflect.Interface, reflect.Pointer:
		return showValue(piece, v.Elem())
	case reflect.Slice:
		var elements []string
		for i := range v.Len() {
			elements = append(elements, showValue(piece, v.Index(i)))
		}
		return "[" + strings.Join(elements, " ") + "]"
	case reflect.Struct:
		return showStruct(piece, v)
	default:
		return fmt.Sprint(v.Interface())
	}
}

func showStruct(piece *Piece, v reflect.Value) string {
	var fields []string
	for i := 1; i < v.NumField(); i++ {
		if field := v.Field(i); field.Kind() == reflect.Bool && field.Bool() {
			fields = append(fields, v.Type().Field(i).Name)
		} else if !field.IsZero() && field.Type() != reflect.TypeFor[Span]() {
			fields = append(fields, showValue(piece, field))
		}
	}
	name := v.Type().Name()
	switch name {
	case "Reference", "NamedType", "VariablePattern", "QualifiedType", "ExprStatement", "Branch", "Body", "Block", "Item", "ItemList":
		if len(fields) == 1 {
			return fields[0]
		}
	}
	return "(" + strings.Join(append([]string{name}, fields...), " ") + ")"
}

// errorsOf returns the errors of a file, with spans in its text.
func errorsOf(f *File) []Error {
	var all []Error
	for i, piece := range f.Pieces() {
		for _, e := range piece.Errors {
			e.Span = e.Shift(f.Offset(i))
			all = append(all, e)
		}
	}
	return append(all, f.Errors...)
}

// parseChecked parses text and checks what must hold of every file.
func parseChecked(t *testing.T, text string, dialect Dialect) *File {
	t.Helper()
	f := Parse(text, dialect)
	checkFile(t, f)
	return f
}

func checkFile(t *testing.T, f *File) {
	t.Helper()
	for i, piece := range f.Pieces() {
		if f.Offset(i) < f.pieceEnd(i-1) || f.code.Text()[f.Offset(i):f.pieceEnd(i)] != piece.Text {
			t.Fatalf("piece %d is not at its offset in %q", i, f.Text())
		}
		whole := Span{0, len(piece.Text)}
		for _, e := range piece.Errors {
			if len(piece.Errors) > 1 || e.Len() <= 0 || !whole.Covers(e.Span) || !whole.Covers(e.Opened) {
				t.Fatalf("errors %+v in %q", piece.Errors, piece.Text)
			}
		}
		for j, addition := range piece.Additions {
			if !whole.Covers(addition.Span) || j > 0 && addition.Start < piece.Additions[j-1].End {
				t.Fatalf("additions %+v in %q", piece.Additions, piece.Text)
			}
		}
		indices := map[int]*Name{}
		for _, decl := range piece.Decls {
			checkNode(t, piece, decl, whole, indices)
		}
	}
}

// checkNode checks that nodes nest and come in order, that names are numbered,
// that only a piece with an error has bad nodes, and that those bind no constructor as a variable.
func checkNode(t *testing.T, piece *Piece, node Node, outer Span, indices map[int]*Name) {
	span := node.Range()
	if span.Len() < 0 || !outer.Covers(span) {
		t.Fatalf("%T at %v is outside %v in %q", node, span, outer, piece.Text)
	}
	switch node := node.(type) {
	case *Name:
		written := strings.Join(strings.Fields(Location{piece, span}.Text()), "")
		builtIn := strings.IndexAny(node.Text, "([") == 0 || hasUnicodeSigns(written)
		if indices[node.Index] != nil && indices[node.Index] != node || node.Index >= piece.NameCount || !builtIn && written != node.String() {
			t.Fatalf("name %+v in %q", *node, piece.Text)
		}
		indices[node.Index] = node
	case *Bad, *BadDecl:
		if len(piece.Errors) == 0 && len(piece.Uses) == 0 {
			t.Fatalf("%T without an error in %q", node, piece.Text)
		}
		if bad, ok := node.(*BadDecl); ok && bad.Form != BadType && bad.Form != BadInstance && slices.ContainsFunc(bad.Values, (*Name).IsConstructor) {
			t.Fatalf("a constructor is taken for a variable in %q", piece.Text)
		}
	}
	start := span.Start
	Inspect(node, func(child Node) bool {
		if child == node {
			return true
		}
		if _, isBad := node.(*BadDecl); !isBad && child.Range().Start < start {
			t.Fatalf("%T is out of order in %T in %q", child, node, piece.Text)
		}
		start = child.Range().Start
		checkNode(t, piece, child, span, indices)
		return false
	})
}
