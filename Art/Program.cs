using Mirrorkeep.Art;

if (args is not [string folder] || !Directory.Exists(folder))
{
    Console.Error.WriteLine("usage: dotnet run --project Art -c Release -- Content");
    return 2;
}

var files = Generators.MakeAll();
Console.WriteLine($"{files.All.Count} files, {files.WriteTo(folder)} changed");
return 0;
