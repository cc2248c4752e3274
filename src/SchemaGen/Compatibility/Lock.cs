#if !NET9_0_OR_GREATER
namespace SchemaGen;

/// <summary>Stands in for the class of .NET 9. The <c>lock</c> statement takes it as any other object.</summary>
internal sealed class Lock;
#endif
