using System.Text.RegularExpressions;

namespace Trading;

/// <summary>The meaning of <c>ext:type="currency"</c>: five decimal places, one more than XDR's <c>fixed.14.4</c> has.</summary>
internal static partial class Currency
{
    public static AnnotationCheck Check { get; } = new("urn:example:ledger-types", "type", "currency", FaultIn);

    [GeneratedRegex(@"^[+-]?[0-9]{0,14}(\.[0-9]{0,5})?$")]
    private static partial Regex Form { get; }

    private static string? FaultIn(string value) =>
        Form.IsMatch(value) ? null : "a currency has at most 14 digits before the point, 5 after it, and no exponent";
}
