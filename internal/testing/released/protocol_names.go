package released

// This file lists the names that travel as text: codes, JSON fields, and the server's methods, commands and settings.

import (
	"go/ast"
	"go/constant"
	"go/types"
	"reflect"
	"strings"

	"golang.org/x/tools/go/packages"
)

// The declarations that define such names, each with the start of its entries. Renaming one loses them until it is renamed here.
var (
	// The keys of these maps.
	tables = map[string]string{
		"server.requests":      "lsp request ",
		"server.notifications": "lsp notification ",
		"server.commands":      "lsp command ",
	}
	// The JSON fields of these types.
	records = map[string]string{
		"internal/cli.jsonDiagnostic": "json check ",
		"server.statsResult":          "json sorrel/stats ",
		"server.lensKey":              "json command-argument ",
		"server.settings":             "lsp setting ",
	}
)

// codeType is that of the constants that are diagnostic codes.
const codeType = module + "/analysis/internal/report.Code"

func protocolNames(loaded []*packages.Package) (entries []string) {
	for _, p := range loaded {
		for _, name := range p.Types.Scope().Names() {
			object := p.Types.Scope().Lookup(name)
			if prefix, ok := records[nameOf(object)]; ok {
				entries = append(entries, jsonFields(prefix, object.Type())...)
			}
			if code, ok := object.(*types.Const); ok && code.Type().String() == codeType {
				entries = append(entries, "code "+constant.StringVal(code.Val()))
			}
		}
		for _, initializer := range p.TypesInfo.InitOrder {
			if prefix, ok := tables[nameOf(initializer.Lhs[0])]; ok {
				entries = append(entries, keys(prefix, initializer.Rhs, p.TypesInfo)...)
			}
		}
		if p.Name == "server" {
			entries = append(entries, literalCodes(p)...)
		}
	}
	return entries
}

// literalCodes finds those of the diagnostics that a package makes by itself.
func literalCodes(p *packages.Package) (entries []string) {
	for _, file := range p.Syntax {
		for node := range ast.Preorder(file) {
			field, ok := node.(*ast.KeyValueExpr)
			if !ok || types.ExprString(field.Key) != "Code" {
				continue
			}
			if code := p.TypesInfo.Types[field.Value].Value; code != nil && code.Kind() == constant.String {
				entries = append(entries, "code "+constant.StringVal(code))
			}
		}
	}
	return entries
}

// keys returns an entry for each constant key of a map literal.
func keys(prefix string, table ast.Expr, info *types.Info) (entries []string) {
	literal, ok := table.(*ast.CompositeLit)
	if !ok {
		return nil
	}
	for _, element := range literal.Elts {
		if key := info.Types[element.(*ast.KeyValueExpr).Key].Value; key != nil {
			entries = append(entries, prefix+constant.StringVal(key))
		}
	}
	return entries
}

// jsonFields returns an entry for each field of a struct, with dots in the names of nested ones.
func jsonFields(prefix string, t types.Type) (entries []string) {
	record := t.Underlying().(*types.Struct)
	for i := range record.NumFields() {
		name, _, _ := strings.Cut(reflect.StructTag(record.Tag(i)).Get("json"), ",")
		fieldType := record.Field(i).Type().Underlying()
		if _, nested := fieldType.(*types.Struct); nested && name == "" && record.Field(i).Embedded() {
			entries = append(entries, jsonFields(prefix, fieldType)...)
		} else if nested {
			entries = append(entries, jsonFields(prefix+name+".", fieldType)...)
		} else if name != "" {
			entries = append(entries, prefix+name+" "+jsonType(fieldType))
		}
	}
	return entries
}

func jsonType(t types.Type) string {
	if basic, ok := t.(*types.Basic); ok && basic.Info()&types.IsInteger != 0 {
		return "integer"
	}
	return t.String()
}
