package server

import (
	"context"
	"fmt"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

// complete inserts plain text, never a snippet, so nothing in a name has a meaning to the client.
func complete(ctx context.Context, f file, offset int) (*protocol.CompletionList, error) {
	found := f.Complete(ctx, offset)
	list := &protocol.CompletionList{IsIncomplete: true, Items: convert(found.Items, f.completionItem)}
	replaced := f.Range(found.Span)
	for i := range list.Items {
		item := &list.Items[i]
		item.SortText = protocol.NewOptional(fmt.Sprintf("%03d", i))
		item.TextEdit = &protocol.TextEdit{Range: replaced, NewText: item.Label + found.Items[i].Closer}
	}
	return list, nil
}

func (f file) completionItem(found ide.Completion) protocol.CompletionItem {
	c := f.view.client
	item := protocol.CompletionItem{Label: found.Text, Kind: c.completionKind(found.Kind)}
	if found.Detail != "" {
		item.Detail = protocol.NewOptional(found.Detail)
	}
	if c.labelDetails && found.Module != "" {
		item.LabelDetails = &protocol.CompletionItemLabelDetails{Description: new("import " + found.Module)}
	} else if c.labelDetails && found.Detail != "" {
		item.LabelDetails = &protocol.CompletionItemLabelDetails{Description: &found.Detail}
	}
	if len(found.Import) > 0 {
		item.AdditionalTextEdits = f.TextEdits(found.Import)
	}
	text := newMarkup(c.markdownCompletions, f.language)
	text.labelled("Adds an import of", found.Module)
	text.prose(found.Doc)
	item.Documentation = text.documentation()
	return item
}
