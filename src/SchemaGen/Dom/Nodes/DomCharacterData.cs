using System.Diagnostics;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A node that is text: text proper, a CDATA section or a comment.</summary>
[DebuggerDisplay("{NodeName,nq} {Data}")]
public abstract partial class DomCharacterData : DomNode
{
    private DomDocument _document;

    private protected DomCharacterData(DomDocument document, XmlText data)
    {
        _document = document;
        Stored = data;
    }

    /// <summary>The characters.</summary>
    public string Data
    {
        get => Stored.Value;
        set => NodeValue = value;
    }

    /// <summary>The length of <see cref="Data"/> in UTF-16 units.</summary>
    public int Length => Data.Length;

    /// <inheritdoc/>
    public override string NodeValue => Data;

    /// <summary>Change it inside <see cref="TreeEditor.Changing"/>.</summary>
    internal XmlText Stored { get; set; }

    internal override DomDocument Document => _document;

    internal override string? Leading { get; set; }

    /// <summary>Up to <paramref name="count"/> characters from <paramref name="offset"/> on.</summary>
    public string SubstringData(int offset, int count) =>
        count == 0 && offset > Length && !IsW3C ? "" : Data.Substring(offset, CountWithin(offset, count));

    /// <summary>Adds text at the end.</summary>
    public void AppendData(string text) => ReplaceData(Length, 0, text);

    /// <summary>Inserts text at an offset.</summary>
    public void InsertData(int offset, string text)
    {
        RequireWritable();

        // MSXML does not look at the offset when there is nothing to insert.
        if (IsW3C || !string.IsNullOrEmpty(text))
            ReplaceData(offset, 0, text);
    }

    /// <summary>Removes up to <paramref name="count"/> characters from <paramref name="offset"/> on.</summary>
    public void DeleteData(int offset, int count) => ReplaceData(offset, count, "");

    /// <summary>Replaces up to <paramref name="count"/> characters from <paramref name="offset"/> on.</summary>
    public void ReplaceData(int offset, int count, string text)
    {
        RequireWritable();
        int end = offset + CountWithin(offset, count);
        TreeEditor.SetData(
            this, string.Concat(Data.AsSpan(0, offset), NodeValues.Assigned(Document, text ?? ""), Data.AsSpan(end)));
    }

    internal override void SetDocument(DomDocument document) => _document = document;

    private int CountWithin(int offset, int count) => offset >= 0 && offset <= Length && count >= 0
        ? Math.Min(count, Length - offset)
        : throw new DomException(DomErrorCode.IndexSize,
            $"The offset must be from 0 to {Length} and the count not negative, but they are {offset} and {count}.");
}
