using System.Runtime.CompilerServices;
using Acornima;
using Jint;
using SchemaGen.Patterns;
using Script = Acornima.Ast.Script;

namespace SchemaGen.Scripting;

/// <summary>Parses scripts so that BigInt is refused, in what they later give to <c>eval</c> and <c>Function</c> too.</summary>
internal static class ScriptParsing
{
    public const string NoBigInt = "JScript has no BigInt. Write the number without the 'n'.";

    // Options of our own, so that the hook below is not put on parser options that other users of the engine share.
    private static readonly ScriptPreparationOptions Options = new() { ParsingOptions = new() };

    /// <summary>The code must hold no BigInt, since preparing works out constant expressions with no limit.</summary>
    public static Prepared<Script> Prepare(string code, string name)
    {
        Prepared<Script> script = Engine.PrepareScript(code, name, options: Options);

        // Code made at run time is parsed with the options of the script that makes it. The engine has no other way in.
        SetOnToken(script.ParserOptions!, CheckToken);
        return script;
    }

    private static void CheckToken(in Acornima.Token token)
    {
        Interruption.Check?.Invoke();
        if (token.Kind == Acornima.TokenKind.BigIntLiteral)
            throw new NotSupportedException(NoBigInt);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_OnToken")]
    private static extern void SetOnToken(ParserOptions options, OnTokenHandler handler);
}
