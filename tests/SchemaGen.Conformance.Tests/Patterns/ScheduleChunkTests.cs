using System.Xml.Linq;
using SchemaGen.Dom;

namespace SchemaGen.Conformance.Tests.Patterns;

public class ScheduleChunkTests
{
    [CorpusFact]
    public void One_class_is_cut_from_the_schedule_as_published()
    {
        var schedule = DomDocument.Open(Repository.Shared("examples/schedule/Schedule.xml"));
        var stylesheet = DomDocument.Open(Repository.Shared("examples/schedule/class.xsl"));

        string chunk = schedule.NodeFromId("HIST6010").TransformNode(stylesheet.DocumentElement);

        Assert.Equal(
            XElement.Load(Repository.Shared("examples/schedule/HIST6010.expected.xml")).ToString(),
            XElement.Parse(chunk).ToString());
    }
}
