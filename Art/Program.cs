using Mirrorkeep.Art;

if (args is not [string folder] || !Directory.Exists(folder))
{
    Console.Error.WriteLine("usage: dotnet run --project Art -c Release -- Content");
    return 2;
}

var files = Generators.MakeAll();
var changed = files.DifferingFrom(folder);
foreach (string path in changed)
{
    files.Write(path, folder);
    Console.WriteLine(path);
}

Console.WriteLine($"{files.Paths.Count} files, {changed.Count} changed");
return 0;
