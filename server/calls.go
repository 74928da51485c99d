package server

// This file serves the call hierarchy. Its items lead to files that are not open.

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

func prepareCalls(ctx context.Context, f file, offset int) ([]protocol.CallHierarchyItem, error) {
	symbol, ok := f.Callable(ctx, offset)
	if !ok {
		return nil, nil
	}
	locator := f.view.newLocator()
	item := locator.callItem(symbol)
	return []protocol.CallHierarchyItem{item}, locator.err
}

func incomingCalls(ctx context.Context, v *view, params *protocol.CallHierarchyIncomingCallsParams) ([]protocol.CallHierarchyIncomingCall, error) {
	f, offset, err := v.checkItem(ctx, params.Item)
	if err != nil {
		return nil, err
	}
	locator := f.view.newLocator()
	calls := convert(f.Callers(ctx, offset), func(call ide.Call) protocol.CallHierarchyIncomingCall {
		return protocol.CallHierarchyIncomingCall{From: locator.callItem(call.Symbol), FromRanges: convert(call.Sites, locator.document(call.Path).Range)}
	})
	return calls, locator.err
}

func outgoingCalls(ctx context.Context, v *view, params *protocol.CallHierarchyOutgoingCallsParams) ([]protocol.CallHierarchyOutgoingCall, error) {
	f, offset, err := v.checkItem(ctx, params.Item)
	if err != nil {
		return nil, err
	}
	locator := f.view.newLocator()
	calls := convert(f.Callees(ctx, offset), func(call ide.Call) protocol.CallHierarchyOutgoingCall {
		return protocol.CallHierarchyOutgoingCall{To: locator.callItem(call.Symbol), FromRanges: convert(call.Sites, f.Range)}
	})
	return calls, locator.err
}

// checkItem returns the file of an item, and the offset of its name.
func (v *view) checkItem(ctx context.Context, item protocol.CallHierarchyItem) (file, int, error) {
	f, err := v.check(ctx, item.URI)
	if err != nil {
		return f, 0, err
	}
	return f, f.Span(item.SelectionRange).Start, nil
}

func (l *locator) callItem(symbol ide.Symbol) protocol.CallHierarchyItem {
	d := l.document(symbol.Path)
	return protocol.CallHierarchyItem{
		Name: symbol.Name, Kind: l.view.client.symbolKind(symbol.Kind), Detail: optional(symbol.Detail),
		URI: d.uri, Range: d.Range(symbol.Span), SelectionRange: d.Range(symbol.NameSpan),
	}
}
