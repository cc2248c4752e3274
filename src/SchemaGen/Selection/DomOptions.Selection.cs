namespace SchemaGen.Dom;

public sealed partial class DomOptions
{
    // Kept with the other settings, so that a cloned document inherits it as it does them.
    internal SelectionSettings Selection { get; set; } = SelectionSettings.Default;
}
