package check

// This file reports the extensions that a module misspells, or uses beyond what Sorrel has.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// extensionProblems returns the names in pragmas that have no effect.
func (m *Module) extensionProblems() (problems []report.Problem) {
	for _, name := range m.Language.Ignored() {
		var span syntax.Span
		if i := slices.IndexFunc(m.File.Extensions, func(e syntax.Extension) bool { return e.Name == name }); i >= 0 {
			span = m.File.Extensions[i].Span
		}
		problems = append(problems, report.IgnoredExtension.At(m.outsidePieces(span), name))
	}
	for _, extension := range m.Language.Unknown {
		if extension.Name == syntax.GlasgowExtensions {
			problems = append(problems, report.IgnoredExtension.At(m.outsidePieces(extension.Span), extension.Name))
			continue
		}
		detail := report.UnknownExtension{Name: extension.Name, Similar: closestTo(extension.Name, lang.Known())}
		problems = append(problems, report.Problem{At: m.outsidePieces(extension.Span), Detail: detail})
	}
	return problems
}

// syntaxProblem returns the problem for the error of a source. Only the first splice says what splices hide.
func (m *Module) syntaxProblem(source *scope.Source, e syntax.Error) report.Problem {
	switch {
	case e.Kind != syntax.Unsupported:
		return report.Problem{At: source.At(e.Span), Detail: report.SyntaxError(e)}
	case m.Scope.FirstSplice() == source:
		return report.UnsupportedSplice.At(source.At(e.Span), e.Form, e.Extension)
	}
	return report.UnsupportedForm.At(source.At(e.Span), e.Form, e.Extension)
}

// absent has the names that a library module has in GHC, but not here.
var absent = map[string][]string{
	"Control.Exception": {"throwTo"},
	"Data.IORef":        {"mkWeakIORef"},
	"System.IO":         {"hGetBuf", "hGetBufNonBlocking", "hGetBufSome", "hPutBuf", "hPutBufNonBlocking"},
	"System.Random":     {"Finite", "genByteString", "genShortByteString"},
}

// excuseAbsent turns the problem of such a name not being there into one that blames Sorrel.
func (m *Module) excuseAbsent(problem report.Problem) report.Problem {
	violation, _ := problem.Detail.(report.Violation)
	if _, unbound := problem.Detail.(report.Unbound); !unbound && violation.Rule != report.NotExported {
		return problem
	}
	written := problem.At.Text()
	name := written[strings.LastIndex(written, ".")+1:]
	for _, imported := range m.Imports {
		if imported.Interface != nil && imported.Interface.IsLibrary && slices.Contains(absent[imported.Name], name) {
			return report.AbsentName.At(problem.At, imported.Name, name)
		}
	}
	return problem
}
