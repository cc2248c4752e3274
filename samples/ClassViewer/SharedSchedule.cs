using SchemaGen.Xsl;
using School;

namespace ClassViewer;

/// <summary>The schedule and the stylesheet, loaded once. Any number of requests read at once; a change has them wait.</summary>
internal sealed class SharedSchedule(string path, string stylesheetPath)
{
    private readonly Schedule _schedule = Schedule.Load(path);
    private readonly Stylesheet _stylesheet = Stylesheet.Load(stylesheetPath);

    private DomDocument Document => _schedule.Node.OwnerDocument!;

    public ClassSummary[] ListClasses()
    {
        using (Document.ReadLock())
            return [.. _schedule.Classes.Select(course => new ClassSummary(course.Code, course.Title))];
    }

    public Class? Find(string code)
    {
        using (Document.ReadLock())
            return _schedule.FindById<Class>(code);
    }

    public string ChunkOf(Class course)
    {
        using (Document.ReadLock())
            return _stylesheet.Transform(course.Node);
    }

    /// <summary>Asks the schema, so that the page follows it without a list of its own.</summary>
    public string[] UnitChoicesOf(Class course)
    {
        using (Document.ReadLock())
        {
            var definition = (DomElement)course.Node.GetAttributeNode("units")!.Definition!;
            return definition.GetAttribute("dt:values")!.Split(' ');
        }
    }

    /// <summary>Changes the document and the file, or neither.</summary>
    public void SetUnits(Class course, Units units)
    {
        using (Document.WriteLock())
        {
            Units before = course.Units;
            course.Units = units;
            try
            {
                _schedule.Save(path);
            }
            catch
            {
                course.Units = before;
                throw;
            }
        }
    }
}

internal sealed record ClassSummary(string Code, string Title);
