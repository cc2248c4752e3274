using System.Text;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Input;

/// <summary>Reads a document against its XDR schemas and builds nothing. What it found can be read after disposal.</summary>
internal sealed class Scan(TextSource text, ReaderSettings settings, FactCollector? collector)
    : FactReader(text, settings, collector)
{
    public SchemaSet Schemas { get; } = settings.Schemas;

    /// <summary>Whether an element may give its own type with <c>dt:dt</c>, which is checked only in a tree.</summary>
    public bool HasInlineTypes { get; private set; }

    public static Scan Of(InputFile file, Encoding? encoding, ReaderSettings settings, FactCollector? collector) =>
        file.ReadText(encoding, text =>
        {
            using var scan = new Scan(text, settings, collector);
            scan.Read();
            return scan;
        });

    protected override IIdOwner OnStartElement(TagPlan plan)
    {
        HasInlineTypes |= plan.MayHaveInlineType;
        return base.OnStartElement(plan);
    }
}
