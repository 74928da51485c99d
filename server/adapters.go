package server

// This file does what most handlers begin with: checking a document, and finding a place in it.

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/syntax"
)

// atPosition runs a query at a place in an open document. Past the end of the text, the answer is empty.
func atPosition[R any](ctx context.Context, v *view, at protocol.TextDocumentPositionParams, answer func(file, int) (R, error)) (none R, _ error) {
	f, err := v.query(ctx, at.TextDocument.URI)
	if err != nil {
		return none, err
	}
	offset, ok := f.Offset(at.Position)
	if !ok {
		return none, nil
	}
	return answer(f, offset)
}

// positional adapts a handler whose parameters are just a place.
func positional[R any](handle func(context.Context, file, int) (R, error)) requestHandler {
	return request(func(ctx context.Context, v *view, at *protocol.TextDocumentPositionParams) (R, error) {
		return atPosition(ctx, v, *at, func(f file, offset int) (R, error) { return handle(ctx, f, offset) })
	})
}

// documentParams are those of a request about a document, or about the part of it in a range.
type documentParams struct {
	TextDocument protocol.TextDocumentIdentifier `json:"textDocument"`
	Range        *protocol.Range                 `json:"range"`
}

// spanning adapts a handler that takes a part of a document, which is the whole if the request has no range.
func spanning[R any](handle func(context.Context, file, syntax.Span) (R, error)) requestHandler {
	return request(func(ctx context.Context, v *view, params *documentParams) (none R, _ error) {
		f, err := v.query(ctx, params.TextDocument.URI)
		if err != nil {
			return none, err
		}
		if params.Range == nil {
			return handle(ctx, f, syntax.Span{End: len(f.Text())})
		}
		if _, ok := f.Offset(params.Range.Start); !ok {
			return none, nil
		}
		return handle(ctx, f, f.Span(*params.Range))
	})
}

// convert maps a list. Its result is never nil.
func convert[T, R any](all []T, one func(T) R) []R {
	converted := make([]R, len(all))
	for i, each := range all {
		converted[i] = one(each)
	}
	return converted
}
