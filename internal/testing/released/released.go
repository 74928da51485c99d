// Package released lists what users of a checkout can rely on, so that a test can hold it to what was released.
//
// Each entry is one line, which has a name and its type. Retyping a name therefore loses its line, as removing it does.
// At a release, this adds the new entries to released.txt. It never takes one away:
//
//	go test ./internal/testing/released -release "$PWD"
package released

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

const module = "sorrel"

// Surface returns the sorted entries of the checkout in a folder. It builds the command in scratch.
func Surface(ctx context.Context, root, scratch string) ([]string, error) {
	loaded, err := load(ctx, root, "./syntax/...", "./analysis/...", "./server", "./internal/cli")
	if err != nil {
		return nil, err
	}
	calls, callsErr := commandLine(ctx, root, scratch)
	editor, editorErr := extension(root)
	entries := slices.Concat(goNames(loaded), protocolNames(loaded), calls, editor)
	slices.Sort(entries)
	return slices.Compact(entries), errors.Join(callsErr, editorErr)
}

// Lost returns the released entries that are not among the current ones.
func Lost(released, current []string) []string {
	kept := map[string]bool{}
	for _, entry := range current {
		kept[entry] = true
		kept[strings.Replace(entry, valueMethod, pointerMethod, 1)] = true // a pointer has the methods of its value
	}
	return slices.DeleteFunc(slices.Clone(released), func(entry string) bool { return kept[entry] })
}

func load(ctx context.Context, root string, patterns ...string) ([]*packages.Package, error) {
	const mode = packages.NeedName | packages.NeedImports | packages.NeedTypes | packages.NeedSyntax | packages.NeedTypesInfo
	loaded, err := packages.Load(&packages.Config{Context: ctx, Dir: root, Mode: mode}, patterns...)
	for _, p := range loaded {
		if len(p.Errors) > 0 {
			return nil, fmt.Errorf("%s: %w", p.PkgPath, p.Errors[0])
		}
	}
	return loaded, err
}
