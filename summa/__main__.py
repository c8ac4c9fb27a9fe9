from summa.cli.main import main

main()
