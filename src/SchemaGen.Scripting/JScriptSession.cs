using System.Globalization;
using System.Text.RegularExpressions;
using Jint;
using Jint.Native;
using Jint.Runtime;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Xsl;

namespace SchemaGen.Scripting;

/// <summary>The engine of one transform. Its globals last from one piece of script to the next.</summary>
internal sealed partial class JScriptSession : IScriptSession
{
    private readonly JScriptProgram _program;
    private readonly ScriptBudget _budget;
    private readonly ScriptGuard _guard;
    private readonly Action _checkTime;
    private readonly Engine _engine;
    private readonly ScriptHost _host;

    public JScriptSession(JScriptProgram program, ScriptBudget budget, CultureInfo culture)
    {
        _program = program;
        _budget = budget;
        _guard = new(budget);
        _checkTime = _guard.CheckTime;
        _engine = Sandbox.CreateEngine(_guard, program.Names, culture);
        _host = new(_engine, culture);
        _guard.Meter = new(_host, budget.MaxMemory);
    }

    public void Run(int index, DomNode context) => Run(index, context, _ => true);

    public string Evaluate(int index, DomNode context) => Run(index, context, ToText);

    public bool Test(int index, DomNode context) => Run(index, context, TypeConverter.ToBoolean);

    public void Dispose() => _engine.Dispose();

    private static string ToText(JsValue value) => value.IsUndefined() || value.IsNull() ? "" : TypeConverter.ToString(value);

    private T Run<T>(int index, DomNode context, Func<JsValue, T> convert)
    {
        StylesheetPlace place = _program.PlaceOf(index);
        _host.Current = context;
        _budget.BeginRun();
        _guard.BeginRun(context);
        Action? outerCheck = Interruption.Check;
        Interruption.Check = _checkTime;
        try
        {
            // Converting an object may call its toString, which is script too and must run within the limits.
            T result = convert(_engine.Evaluate(_program[index]));
            _guard.EndRun();
            _budget.EndRun(place);
            return result;
        }
        catch (JavaScriptException exception)
        {
            throw _program.PlaceOf(exception.Location, index).Error($"The script failed: {exception.Message}", exception);
        }
        catch (Exception exception) when (exception is TimeoutException or RegexMatchTimeoutException)
        {
            throw _budget.OutOfTime(place);
        }
        catch (Exception exception) when (exception is MemoryLimitExceededException or OutOfMemoryException)
        {
            throw _budget.OutOfMemory(place);
        }
        catch (Exception exception) when (exception is not StylesheetException)
        {
            throw place.Error($"The script failed: {exception.Message}", exception);
        }
        finally
        {
            Interruption.Check = outerCheck;
        }
    }
}
