package server

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/internal/wire"
	"sorrel/syntax"
)

func signatureHelp(_ context.Context, f file, offset int) (*protocol.SignatureHelp, error) {
	help, c := f.CallHelp(offset), f.view.client
	if help == nil {
		return nil, nil
	}
	text := newMarkup(c.markdownSignatures, f.language)
	text.prose(help.Doc)
	label := wire.NewMapper(help.Signature, c.encoding)
	parameters := convert(help.Parameters, func(span syntax.Span) protocol.ParameterInformation {
		if at := label.Range(span); c.parameterOffsets {
			return protocol.ParameterInformation{Label: protocol.ParameterInformationLabelTuple{at.Start.Character, at.End.Character}}
		}
		return protocol.ParameterInformation{Label: protocol.String(help.Signature[span.Start:span.End])}
	})
	return &protocol.SignatureHelp{
		Signatures:      []protocol.SignatureInformation{{Label: help.Signature, Documentation: text.documentation(), Parameters: parameters}},
		ActiveSignature: new(uint32(0)),
		ActiveParameter: protocol.NewNullable(uint32(help.Active)),
	}, nil
}
