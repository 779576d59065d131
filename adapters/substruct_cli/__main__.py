from substruct_cli import main

main()
