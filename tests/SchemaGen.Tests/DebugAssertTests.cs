using SchemaGen.Dom;

namespace SchemaGen.Tests;

/// <summary>
/// The property tests check the runtime's invariants only if its assertions are compiled in and reach the test.
/// </summary>
public class DebugAssertTests
{
    [DebugFact]
    public void A_failed_assertion_in_the_runtime_fails_the_test_that_caused_it()
    {
        Exception failure = Assert.ThrowsAny<Exception>(() => StepCounter.Add(-1));

        Assert.Contains("Steps only add up.", failure.Message, StringComparison.Ordinal);
    }
}
