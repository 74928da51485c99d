package server_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"sorrel/internal/client"
	"sorrel/internal/wire"
	"sorrel/syntax"
)

// fuzzedURI names no file, so that the server reads none.
const fuzzedURI = "untitled:fuzzed"

// namesFile matches the parameters that could name a file or a folder.
var namesFile = regexp.MustCompile(`(?i)file|\\u|/`)

// FuzzMessages sends a script with a method and its parameters on each line. Every
// request has to be answered, nothing may panic, and the server has to work afterwards.
func FuzzMessages(f *testing.F) {
	b := &client.Buffer{Mapper: wire.NewMapper(fuzzedText, protocol.PositionEncodingKindUTF16), URI: fuzzedURI}
	line := func(method string, params object) string {
		encoded, err := json.Marshal(params)
		if err != nil {
			f.Fatal(err)
		}
		return fmt.Sprintf("%s %s\n", method, encoded)
	}
	place := b.Range(syntax.Span{End: len("origin")}.Shift(strings.Index(fuzzedText, "origin")))
	change := line(protocol.MethodTextDocumentDidChange, object{
		"textDocument": object{"uri": fuzzedURI, "version": 2}, "contentChanges": []object{{"range": place, "text": "f (x:xs)"}},
	})
	for _, method := range documentMethods {
		f.Add(change + line(method, anyParams(b, place)))
	}
	item := object{"item": object{"uri": fuzzedURI, "name": "origin", "kind": 12, "range": place, "selectionRange": place}}
	f.Add(line(protocol.MethodCallHierarchyIncomingCalls, item) + line(protocol.MethodCallHierarchyOutgoingCalls, item))
	f.Add(line(protocol.MethodInlayHintResolve, object{"position": place.End, "label": "x", "data": object{"uri": fuzzedURI, "version": 1}}))
	f.Add(line(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": object{"inlayHints": object{"locals": false}}}))
	f.Add(line(protocol.MethodWorkspaceSymbol, object{"query": "mean"}) + line(protocol.MethodCancelRequest, object{"id": 2}))
	f.Add(line(protocol.MethodTextDocumentDidClose, object{"textDocument": b.ID()}) + change)

	f.Fuzz(func(t *testing.T, script string) {
		s := start(t)
		s.openURI(fuzzedURI, "sorrel", fuzzedText)
		for line := range strings.Lines(script) {
			method, params, _ := strings.Cut(line, " ")
			if json.Valid([]byte(params)) && !namesFile.MatchString(params) && method != protocol.MethodWorkspaceExecuteCommand &&
				method != protocol.MethodShutdown && method != protocol.MethodExit {
				s.send(method, protocol.LSPAny(params))
			}
		}
		s.expect(s.openURI("untitled:after", "haskell", average), "needs-coercion")
	})
}

// send sends a message both as a notification and as a request, since a client may mistake one for the other.
func (s *session) send(method string, params protocol.LSPAny) {
	if s.Notify(s.ctx, method, params) != nil {
		return // it could not be encoded
	}
	err := s.Call(s.ctx, method, params, nil)
	if refusal, ok := errors.AsType[*jsonrpc2.Error](err); err != nil && (!ok || refusal.Code == jsonrpc2.InternalError) {
		s.t.Errorf("%q: %v", method, err)
	}
}

const fuzzedText = `import Generated

syntax Expr ::= Lit Int | Add Expr Expr

rules Eval where
  () |- Lit n, n
  () |- Add a b, z where
    () |- a, x
    () |- b, y
    let z = x + y

overload size :: a -> Int
instance size :: [a] -> Int = probe

origin = (x = size "𐀀", y = [v | Eval {() |- Lit 1, v}])

mean :: [Double] -> Double
mean xs = sum xs / #x origin

law twice xs: reverse (reverse xs) = xs
`
