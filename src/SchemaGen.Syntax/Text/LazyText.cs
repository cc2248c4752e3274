namespace SchemaGen.Syntax;

/// <summary>Makes a text when it is read.</summary>
internal interface ILazyTextSource
{
    XmlText Text { get; }
}

/// <summary>
/// Stands for a packed <see cref="XmlText"/> that is being edited. Unpacking gives the text as it is then, so a copy never
/// shares the source. The class is sealed because every step through a tree tests for it.
/// </summary>
internal sealed class LazyText(ILazyTextSource source)
{
    public ILazyTextSource Source => source;
}
