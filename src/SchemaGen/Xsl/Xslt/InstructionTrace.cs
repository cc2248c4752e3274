using System.Diagnostics.CodeAnalysis;
using System.Xml.Xsl;

namespace SchemaGen.Xsl;

/// <summary>
/// Follows a transform from one instruction to the next, since XslCompiledTransform does not say where it failed. The traced
/// form of a stylesheet calls it as an extension object.
/// </summary>
internal sealed class InstructionTrace
{
    private const string Namespace = "urn:schemagen:trace";

    /// <summary>The number of the latest instruction; -1 before the first.</summary>
    public int Latest { get; private set; } = -1;

    /// <summary>The XSLT that reports an instruction. The message keeps the compiler from dropping the test.</summary>
    public static string Report(int instruction) =>
        $"<if xmlns=\"{XslNamespaces.Xslt}\" xmlns:t=\"{Namespace}\" test=\"t:{nameof(At)}({instruction})\"><message/></if>";

    public bool At(double instruction)
    {
        Latest = (int)instruction;
        return false;
    }

    [DynamicDependency(nameof(At))]
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The one method that is called is kept.")]
    public void AddTo(XsltArgumentList arguments) => arguments.AddExtensionObject(Namespace, this);
}
