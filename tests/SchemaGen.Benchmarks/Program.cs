using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;
using SchemaGen.Benchmarks;

switch (args)
{
    case ["overview", .. var mods]:
        Environment.ExitCode = OverviewReport.Print(mods);
        break;
    case ["paired", .. var classes]:
        PairedReport.Print(classes);
        break;
    case ["memory"]:
        MemoryReport.Print();
        break;
    case ["scaling"]:
        ScalingReport.Print();
        break;
    case ["edits", .. var words]:
        EditsReport.Print(words);
        break;
    case ["recordset"]:
        LargeRecordsetReport.Print();
        break;
    case ["rows"]:
        RowsReport.Print();
        break;
    case ["sets"]:
        SetsReport.Print();
        break;
    default:
        Job job = Job.Default.WithWarmupCount(6).WithIterationCount(15)
            .WithIterationTime(TimeInterval.FromMilliseconds(250)).AsDefault();
        BenchmarkSwitcher.FromAssembly(typeof(Documents).Assembly)
            .Run(
                args,
                DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).AddColumn(StatisticColumn.Median));
        break;
}
