using Germain.Cli;
using Germain.Cli.Screen;

NativeTwin.HandOver(args);
using var profile = CompilationProfile.Start(args);
using var interruption = new Interruption();
return interruption.StatusAfter(Application.Run(args, Terminal.OfConsole(), interruption.Token));
