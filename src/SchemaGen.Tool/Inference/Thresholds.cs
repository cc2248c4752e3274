namespace SchemaGen.Tool.Inference;

/// <summary>All the numbers that inference judges by.</summary>
internal static class Thresholds
{
    /// <summary>The share that leaves room only for mistakes.</summary>
    public const double NearlyAll = 0.9;

    /// <summary>The share below which a match is not worth a rule, unless the other values look like keys too.</summary>
    public const double Half = 0.5;

    /// <summary>The fewest cases that are a pattern. Fewer may be chance, or slips.</summary>
    public const int Several = 3;

    /// <summary>The most missing keys of one kind that are taken for mistakes, whatever their share.</summary>
    public const int Handful = 5;

    /// <summary>Numbers with fewer digits are counts and amounts as often as they are keys.</summary>
    public const int DigitsOfTellingNumber = 3;

    public static bool IsNearlyAll(int part, int whole) => part >= NearlyAll * whole;

    public static bool IsHalf(int part, int whole) => part >= Half * whole;
}
