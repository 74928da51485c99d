package check

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
)

// extensionProblems returns one for each name in a pragma that Sorrel does not honour.
func (m *Module) extensionProblems() (problems []report.Problem) {
	for _, extension := range m.Language.Unsupported {
		problems = append(problems, report.UnsupportedExtension.At(m.outsidePieces(extension.Span), extension.Name))
	}
	for _, extension := range m.Language.Unknown {
		detail := report.UnknownExtension{Name: extension.Name, Similar: closestTo(extension.Name, lang.Known())}
		problems = append(problems, report.Problem{At: m.outsidePieces(extension.Span), Detail: detail})
	}
	return problems
}

// absent has the names that a library module has in GHC, but not here.
var absent = map[string][]string{
	"Control.Monad.State": {"MonadState"},
	"Data.IORef":          {"mkWeakIORef"},
	"System.IO":           {"hGetBuf", "hGetBufNonBlocking", "hGetBufSome", "hPutBuf", "hPutBufNonBlocking"},
	"Text.Read":           {"lift", "readP_to_Prec", "readPrec_to_P"},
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
